import { once } from 'node:events'
import { createServer } from 'node:http'

/** Serves on the loopback address. `answer` gives `{ html }` or `{ script }` for a request, or nothing for a 404. */
export async function serve(answer) {
  const server = createServer(async (request, response) => {
    const { html, script } = (await answer(request)) || {}
    const type = html ? 'text/html' : 'text/javascript'
    const headers = { 'content-type': `${type}; charset=utf-8`, 'access-control-allow-origin': '*' }
    response.writeHead(html || script ? 200 : 404, headers).end(html ?? script)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  return { port, url: `http://127.0.0.1:${port}`, close: () => server.close().closeAllConnections() }
}
