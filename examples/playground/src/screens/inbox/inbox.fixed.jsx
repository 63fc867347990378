import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Inbox() {
  const [inbox, setInbox] = useState(null);

  useEffect(() => {
    let ignore = false;
    async function load() {
      const response = await fetch('/api/inbox');
      const answer = await response.json();
      if (!ignore) setInbox(answer);
    }
    load();
    return () => {
      ignore = true;
    };
  }, []);

  return (
    <Stat
      label="Inbox"
      value={inbox ? `${inbox.unread} unread` : 'Loading…'}
    />
  );
}
