import { GROUPS } from '../screens/index.js';
import { ErrorBoundary } from './error-boundary.jsx';
import logo from './logo.svg';
import { hrefOf, variant } from './router.js';
import { Source } from './source.jsx';

export function App({ screen, Subject, source }) {
  return (
    <div className="app">
      <nav aria-label="Screens">
        <p className="logo">
          <img src={logo} alt="" width="24" height="24" /> Playground
        </p>
        {GROUPS.map(({ title, screens }) => (
          <div key={title} className="group">
            <p>{title}</p>
            {screens.map(({ id, title }) => (
              <a key={id} href={hrefOf(id)} aria-current={id === screen.id ? 'page' : undefined}>
                {title}
              </a>
            ))}
          </div>
        ))}
      </nav>

      <main className={variant}>
        <header>
          <h1>{screen.title}</h1>
          <code>{screen.rule}</code>
          <div className="variants" role="group" aria-label="Version">
            <a href={hrefOf(screen.id, 'broken')} aria-current={variant === 'broken'}>
              Broken
            </a>
            <a href={hrefOf(screen.id, 'fixed')} aria-current={variant === 'fixed'}>
              Fixed
            </a>
          </div>
        </header>
        <p className="try">
          <b>Try it:</b> {screen.steps} {variant === 'broken' ? screen.fault : 'The monitor stays quiet.'}
        </p>
        <div className="panes">
          <section className="stage" aria-label="Demo">
            <ErrorBoundary key={screen.id}>
              {screen.Demo ? <screen.Demo Subject={Subject} /> : <Subject />}
            </ErrorBoundary>
          </section>
          <Source
            name={`${screen.id}.${variant}.jsx`}
            text={source[variant]}
            other={source[variant === 'broken' ? 'fixed' : 'broken']}
          />
        </div>
      </main>
    </div>
  );
}
