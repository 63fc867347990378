import { useEffect } from 'react';
import { Person } from '../../ui/widgets.jsx';
import { store, useStore } from './store.js';

export default function Member({ id }) {
  const { member } = useStore();

  useEffect(() => {
    let ignore = false;
    async function load() {
      const response = await fetch(`/api/members?id=${id}`);
      const answer = await response.json();
      if (!ignore) store.set({ member: answer });
    }
    load();
    return () => {
      ignore = true;
    };
  }, [id]);

  return <Person name={member?.name} note={member?.role} />;
}
