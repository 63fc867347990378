import { useEffect, useState } from 'react';
import { Video } from '../../ui/widgets.jsx';

export default function Preview() {
  const [stream, setStream] = useState(null);
  const [error, setError] = useState(null);

  useEffect(() => {
    const asked = navigator.mediaDevices.getUserMedia({ video: true });
    asked.then(setStream, setError);
    // Through the promise, since the stream may still be on its way.
    return () => {
      asked.then(stop, () => {});
    };
  }, []);

  return <Video stream={stream} error={error} />;
}

function stop(stream) {
  stream.getTracks().forEach((track) => track.stop());
}
