import { useEffect, useState } from 'react';
import { Stat } from '../../ui/widgets.jsx';

export default function Report() {
  const [report, setReport] = useState(null);

  useEffect(() => {
    fetch('/api/report')
      .then((response) => response.json())
      .then((answer) => setReport(answer));
  }, []);

  return (
    <Stat
      label="Revenue this month"
      value={report ? `€${report.revenue.toLocaleString()}` : 'Loading…'}
    />
  );
}
