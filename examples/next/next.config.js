export default {
  redirects: () => [{ source: '/', destination: '/ka', permanent: false }],
}
