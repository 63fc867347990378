import { useEffect, useState } from 'react';
import { Person } from '../../ui/widgets.jsx';

export default function Customer({ id }) {
  const [person, setPerson] = useState(null);

  useEffect(() => {
    const controller = new AbortController();
    fetch(`/api/people?id=${id}`, { signal: controller.signal })
      .then((response) => response.json())
      .then((answer) => setPerson(answer))
      .catch((error) => controller.signal.aborted || reportError(error));
    return () => controller.abort();
  }, [id]);

  return (
    <Person
      name={person?.name}
      note={person && `${person.role}, ${person.city}`}
    />
  );
}
