import { useStatuses } from '../loading'

export function LoadedModules() {
  return (
    <ul className="row">
      <li className="status loaded">timewords</li>
      <li className="status loaded">timewords/react</li>
      {Object.entries(useStatuses()).map(([name, status]) => (
        <li key={name} className={`status ${status}`}>
          timewords/{name}
          {status !== 'loaded' && ` ${status}`}
        </li>
      ))}
    </ul>
  )
}
