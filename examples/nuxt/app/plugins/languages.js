import { provideTimewords } from 'timewords/vue'
import { createI18n } from 'vue-i18n'
import { core, MESSAGES } from '../languages'

export default defineNuxtPlugin(async ({ vueApp }) => {
  const asked = useRequestURL().searchParams.get('lang')
  const locale = Object.hasOwn(MESSAGES, asked) ? asked : 'en'
  const i18n = createI18n({ legacy: false, locale, messages: MESSAGES })
  vueApp.use(i18n)

  const serverNow = useState('serverNow', () => Date.now())
  // Waits for the table, on the server and again before hydration.
  await provideTimewords({ core, locale: i18n.global.locale, serverNow }, vueApp)
})
