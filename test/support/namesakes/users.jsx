import { useEffect, useState } from 'react';

export function Title({ url }) {
  const [name, setName] = useState('');
  useEffect(() => {
    fetch(url)
      .then((response) => response.json())
      .then((body) => setName(body.name));
  }, [url]);
  return name;
}
