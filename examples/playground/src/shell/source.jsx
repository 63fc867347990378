/** The code that is running, with the lines marked that the other version does not have. */
export function Source({ name, text, other }) {
  const shared = new Set(other.split('\n').map((line) => line.trim()));
  const differs = (line) => !line.startsWith('import ') && !shared.has(line.trim());

  return (
    <section className="source" aria-label="Source">
      <p>{name}</p>
      <pre tabIndex={0}>
        <code>
          {text
            .trimEnd()
            .split('\n')
            .map((line, index) => (
              <span key={index} className={differs(line) ? 'differs' : undefined}>
                {line}
                {'\n'}
              </span>
            ))}
        </code>
      </pre>
    </section>
  );
}
