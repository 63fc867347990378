import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Dashboard({ team }) {
  const [width, setWidth] = useState(window.innerWidth);

  useEffect(() => {
    fetch(`/api/track?view=${team}`);
  }, [team]);

  useEffect(() => {
    sessionStorage.setItem('last-team', team);
  }, [team]);

  useEffect(() => {
    const onResize = () => setWidth(window.innerWidth);
    window.addEventListener('resize', onResize);
    return () => window.removeEventListener('resize', onResize);
  }, []);

  return (
    <Stat
      label={`The ${team} team's board`}
      value={`${Math.ceil(width / 400)} columns`}
    />
  );
}
