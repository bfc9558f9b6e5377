import { error } from '@sveltejs/kit'
import { core, MESSAGES } from '$lib/languages'

// A universal load runs on the server, before hydration and before each navigation.
export async function load({ data, params: { locale = 'en' } }) {
  if (!Object.hasOwn(MESSAGES, locale)) error(404)
  await core.loadLocale(locale)
  return { ...data, locale }
}
