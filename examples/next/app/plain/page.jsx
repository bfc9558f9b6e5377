import { Duration, RelativeTime } from 'timewords/react'

export default function Page() {
  return (
    <main>
      <RelativeTime value={new Date('2020-06-15T12:00Z')} locale="de" />
      <Duration value={{ hours: 2 }} locale="de" as="p" />
    </main>
  )
}
