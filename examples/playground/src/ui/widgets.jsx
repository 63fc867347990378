export function Stat({ label, value, children }) {
  return (
    <div className="widget">
      <p className="label">{label}</p>
      <p className="big">{value}</p>
      {children}
    </div>
  );
}

export function Person({ name, note }) {
  return (
    <div className="widget person">
      <span className="avatar" aria-hidden="true">
        {name?.[0]}
      </span>
      <p>
        <b>{name ?? 'Loading…'}</b>
        <span className="label">{note}</span>
      </p>
    </div>
  );
}

export function Messages({ messages }) {
  return (
    <ul className="widget rows">
      {messages.slice(-4).map(({ id, author, text, room }) => (
        <li key={id}>
          <b>{author}</b> {text} <span className="label">#{room}</span>
        </li>
      ))}
    </ul>
  );
}

export function Results({ query, found }) {
  return (
    <div className="widget">
      <p className="label">{query ? `Results for “${query}”` : 'Popular'}</p>
      <p>{found.slice(0, 9).join(' · ') || 'No cities'}</p>
    </div>
  );
}

export function Products({ products, inCart, onAdd }) {
  return (
    <ul className="widget rows">
      {products.map(({ name, price }) => (
        <li key={name}>
          {name} <span className="label">€{price}</span>
          <button onClick={onAdd}>Add</button>
        </li>
      ))}
      <li>
        <b>{inCart} in the cart</b>
      </li>
    </ul>
  );
}

export function Landscape({ ref, hue, loaded }) {
  return (
    <svg ref={ref} className="photo" viewBox="0 0 120 80" role="img" aria-label="A mountain at dusk">
      {loaded && (
        <>
          <rect width="120" height="80" fill={`hsl(${hue} 80% 82%)`} />
          <circle cx={30 + (hue % 60)} cy="24" r="10" fill="#fffbe8" />
          <path d="M0 62l28-28 22 22 26-30 44 40v14H0z" fill={`hsl(${hue + 20} 40% 52%)`} />
          <path d="M0 72l40-18 36 14 44-10v22H0z" fill={`hsl(${hue + 30} 42% 32%)`} />
        </>
      )}
    </svg>
  );
}

export function Bars({ time }) {
  return (
    <div className="widget bars" role="img" aria-label="Sound levels">
      {Array.from({ length: 16 }, (_, bar) => (
        <i key={bar} style={{ scale: `1 ${0.55 + 0.45 * Math.sin(time / (170 + bar * 13) + bar)}` }} />
      ))}
    </div>
  );
}

export function Video({ stream, error }) {
  if (error) return <p className="widget alert">The camera could not be started: {error.message}</p>;
  if (!stream) return <p className="widget label">Waiting for the camera…</p>;
  const attach = (video) => {
    if (video) video.srcObject = stream;
  };
  return <video ref={attach} className="widget camera" aria-label="Your camera" autoPlay muted playsInline />;
}
