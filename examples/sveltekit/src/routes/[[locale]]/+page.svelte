<script>
import { countdownStore, relativeStore } from 'timewords/live'
import { core, MESSAGES } from '$lib/languages'

const { data } = $props()
const messages = $derived(MESSAGES[data.locale])
const age = $derived(relativeStore(data.createdAt, { core, locale: data.locale }))
const left = $derived(countdownStore(data.endsAt, { core, locale: data.locale }))
</script>

{#each Object.keys(MESSAGES) as tag}
  <a href="/{tag}">{tag}</a>
{/each}
<main lang={data.locale}>{messages.created} {$age}. {messages.left} {$left}.</main>
