import { useEffect, useState } from 'react';
import { Person } from '../../ui/widgets.jsx';

export default function Customer({ id }) {
  const [person, setPerson] = useState(null);

  useEffect(() => {
    fetch(`/api/people?id=${id}`)
      .then((response) => response.json())
      .then((answer) => setPerson(answer));
  }, []);

  return (
    <Person
      name={person?.name}
      note={person && `${person.role}, ${person.city}`}
    />
  );
}
