<script setup>
import { useDuration, useRelative } from 'timewords/vue'
import { useI18n } from 'vue-i18n'
import { core } from './languages'

const { t, locale, availableLocales } = useI18n()
useHead({ htmlAttrs: { lang: locale } })

const createdAt = useState('createdAt', () => Date.now() - 5 * 60_000)
const age = useRelative(createdAt)
const length = useDuration({ days: 3 }, () => ({ case: locale.value === 'de' ? 'dative' : undefined }))

let chosen
async function switchTo(next) {
  chosen = next
  // With the table here first, the messages and the labels change in one render.
  await core.loadLocale(next)
  if (chosen === next) locale.value = next
}
</script>

<template>
  <div>
    <button v-for="tag in availableLocales" :key="tag" type="button" @click="switchTo(tag)">{{ tag }}</button>
    <main>{{ t('created', { age }) }} {{ t('open', { length }) }}</main>
  </div>
</template>
