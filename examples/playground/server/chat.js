import { WebSocketServer } from 'ws';
import { CHATTER } from './data.js';

export function createChat() {
  const server = new WebSocketServer({ noServer: true });

  function join(socket, room) {
    const lines = CHATTER.get(room);
    if (!lines) return socket.close(1008, 'No such room');

    let sent = 0;
    const speak = () => {
      const [author, text] = lines[sent++ % lines.length];
      socket.send(JSON.stringify({ id: crypto.randomUUID(), room, author, text }));
    };
    const timer = setInterval(speak, 1800);
    socket.on('close', () => clearInterval(timer));
    socket.on('error', () => socket.terminate());
    speak();
  }

  return {
    handleUpgrade: (request, socket, head) =>
      server.handleUpgrade(request, socket, head, (client) => join(client, request.url.split('/').pop())),
  };
}
