import { useEffect, useState } from 'react';
import { Messages } from '../../ui/widgets.jsx';

export default function ChatRoom({ room }) {
  const [messages, setMessages] = useState([]);

  useEffect(() => {
    const socket = new WebSocket(`ws://${location.host}/chat/${room}`);
    socket.onmessage = ({ data }) =>
      setMessages((earlier) => [...earlier.slice(-9), JSON.parse(data)]);
  }, [room]);

  return <Messages messages={messages} />;
}
