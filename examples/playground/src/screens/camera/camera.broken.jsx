import { useEffect, useState } from 'react';
import { Video } from '../../ui/widgets.jsx';

export default function Preview() {
  const [stream, setStream] = useState(null);
  const [error, setError] = useState(null);

  useEffect(() => {
    navigator.mediaDevices
      .getUserMedia({ video: true })
      .then(setStream, setError);
  }, []);

  return <Video stream={stream} error={error} />;
}
