import { useEffect, useState } from 'react';
import { Person } from '../../ui/widgets.jsx';

export default function Account() {
  const [account, setAccount] = useState(() => ({ visit: Math.random() }));

  useEffect(() => {
    let ignore = false;
    fetch(`/api/account?visit=${account.visit}`).then(async (response) => {
      const details = await response.json();
      if (response.ok && !ignore)
        setAccount((known) => ({ ...known, ...details }));
    });
    return () => {
      ignore = true;
    };
  }, [account]);

  return (
    <Person
      name={account.name}
      note={`Requests answered: ${account.calls ?? 0}`}
    />
  );
}
