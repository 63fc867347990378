import { useEffect, useState } from 'react';
import { Field } from '../../ui/controls.jsx';
import { Results } from '../../ui/widgets.jsx';

export default function CitySearch() {
  const [query, setQuery] = useState('');
  const [results, setResults] = useState({ query: '', found: [] });

  useEffect(() => {
    async function search() {
      const response = await fetch(
        `/api/cities?q=${encodeURIComponent(query)}`,
      );
      const answer = await response.json();
      setResults(answer);
    }
    search();
  }, [query]);

  return (
    <>
      <Field label="City" value={query} onChange={setQuery} />
      <Results {...results} />
    </>
  );
}
