import { useEffect, useState } from 'react';
import { Field } from '../../ui/controls.jsx';
import { Results } from '../../ui/widgets.jsx';

export default function CitySearch() {
  const [query, setQuery] = useState('');
  const [results, setResults] = useState({ query: '', found: [] });

  useEffect(() => {
    let ignore = false;
    async function search() {
      const response = await fetch(
        `/api/cities?q=${encodeURIComponent(query)}`,
      );
      const answer = await response.json();
      if (!ignore) setResults(answer);
    }
    search();
    return () => {
      ignore = true;
    };
  }, [query]);

  return (
    <>
      <Field label="City" value={query} onChange={setQuery} />
      <Results {...results} />
    </>
  );
}
