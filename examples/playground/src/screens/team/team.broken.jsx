import { useEffect } from 'react';
import { Person } from '../../ui/widgets.jsx';
import { store, useStore } from './store.js';

export default function Member({ id }) {
  const { member } = useStore();

  useEffect(() => {
    async function load() {
      const response = await fetch(`/api/members?id=${id}`);
      const answer = await response.json();
      store.set({ member: answer });
    }
    load();
  }, [id]);

  return <Person name={member?.name} note={member?.role} />;
}
