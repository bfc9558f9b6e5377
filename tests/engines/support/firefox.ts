import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { findProgram } from '.'
import { serve } from './server'

const OFF = [
  'app.normandy.enabled',
  'app.update.enabled',
  'browser.newtabpage.enabled',
  'browser.region.update.enabled',
  'browser.safebrowsing.downloads.enabled',
  'browser.safebrowsing.malware.enabled',
  'browser.safebrowsing.phishing.enabled',
  'browser.search.update',
  'browser.shell.checkDefaultBrowser',
  'datareporting.healthreport.uploadEnabled',
  'datareporting.policy.dataSubmissionEnabled',
  'dom.push.connection.enabled',
  'extensions.getAddons.cache.enabled',
  'extensions.update.enabled',
  'media.gmp-manager.updateEnabled',
  'network.captive-portal-service.enabled',
  'network.connectivity-service.enabled',
  'network.proxy.allow_bypass',
  'network.proxy.failover_direct',
  'toolkit.telemetry.enabled',
]

/** No background traffic. Whatever is left goes to the test's own server, as the proxy, which refuses it. */
function preferences(port) {
  const values = {
    ...Object.fromEntries(OFF.map((name) => [name, false])),
    'browser.startup.homepage_override.mstone': 'ignore',
    'dom.max_script_run_time': 0,
    'network.dns.disablePrefetch': true,
    'network.trr.mode': 5,
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
  }
  return Object.entries(values)
    .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`)
    .join('\n')
}

const PAGE = `<!doctype html>
<script>const post = console.log = (body) => fetch('/result', { method: 'POST', body }); onerror = post</script>
<script src="/script.js"></script>`

/** What a script first logs in headless Firefox. It needs no driver: the page posts that to a server. */
export async function runInFirefox(script, env) {
  const firefox = findProgram('Firefox', 'FIREFOX_PATH', ['firefox-esr', 'firefox'])
  const directory = mkdtempSync(join(tmpdir(), 'timewords-'))
  let finish
  const result = new Promise((resolve) => {
    finish = resolve
  })
  const server = await serve(async (request) => {
    if (request.url === '/result') finish(await text(request))
    return { '/page.html': { html: PAGE }, '/script.js': { script } }[request.url]
  })
  writeFileSync(join(directory, 'user.js'), preferences(server.port))

  const args = ['--headless', '--no-remote', '--profile', directory, `${server.url}/page.html`]
  const browser = spawn(firefox, args, {
    env: { ...env, HOME: directory },
    stdio: 'ignore',
    timeout: 280_000,
  })
  const exit = once(browser, 'exit')
  try {
    return await Promise.race([result, exit.then(([code]) => `Firefox exited with ${code} and no result.`)])
  } finally {
    browser.kill()
    await exit
    server.close()
    rmSync(directory, { recursive: true, maxRetries: 5 })
  }
}
