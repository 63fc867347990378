import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Report() {
  const [report, setReport] = useState(null);

  useEffect(() => {
    let ignore = false;
    fetch('/api/report')
      .then((response) => response.json())
      .then((answer) => ignore || setReport(answer));
    return () => {
      ignore = true;
    };
  }, []);

  return (
    <Stat
      label="Revenue this month"
      value={report ? `€${report.revenue.toLocaleString()}` : 'Loading…'}
    />
  );
}
