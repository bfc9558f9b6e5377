/// <reference path="../../node_modules/svelte/svelte-html.d.ts" />
// biome-ignore-all lint/correctness/useHookAtTopLevel: these are Vue's composables, not React's hooks
import type { Readable } from 'svelte/store'
import { defineElements } from 'timewords/element'
import { relativeStore } from 'timewords/live'
import { useCountdown, useRelative } from 'timewords/vue'
import { type ComputedRef, type GlobalComponents, ref } from 'vue'

defineElements()

const age = document.createElement('tw-relative')
age.datetime = new Date()
age.maxUnits = 2
// @ts-expect-error no such tense
age.tense = 'present'
export const since = document.querySelector('tw-duration')?.since

type InVue = InstanceType<GlobalComponents['tw-duration']>['$props']
export const inVue: InVue = { value: { hours: 2 }, 'max-units': '1' }
// @ts-expect-error not a number
export const wrongInVue: InVue = { maxUnits: 'many' }

type InSvelte = svelteHTML.IntrinsicElements['tw-relative']
export const inSvelte: InSvelte = { datetime: new Date(), 'time-zone': 'UTC', class: 'age' }
// @ts-expect-error no such option
export const wrongInSvelte: InSvelte = { timezone: 'UTC' }

export const store: Readable<string> = relativeStore(0, { numeric: 'always' })

export const text: ComputedRef<string> = useRelative(ref(new Date()), { locale: ref('de'), now: Date.now })
useCountdown(
  () => 0,
  () => ({ format: 'words', onComplete() {} }),
)
// @ts-expect-error an option of durations
useRelative(0, { pad: true })
