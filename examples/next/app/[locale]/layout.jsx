import { notFound } from 'next/navigation'
import { connection } from 'next/server'
import { LANGUAGES } from '../languages'
import { Providers } from '../providers'

export const metadata = { title: 'timewords' }

export default async function Layout({ params, children }) {
  const { locale } = await params
  if (!LANGUAGES.has(locale)) notFound()
  // Renders for each request, so that serverNow is not the time of the build.
  await connection()
  return (
    <html lang={locale}>
      <body>
        <Providers locale={locale} serverNow={Date.now()}>
          {children}
        </Providers>
      </body>
    </html>
  )
}
