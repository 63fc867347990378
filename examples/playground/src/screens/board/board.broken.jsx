import { useEffect, useRef } from 'react';
import Sortable from 'sortablejs';

export default function Board() {
  const list = useRef(null);

  useEffect(() => {
    const sortable = Sortable.create(list.current);
    sortable.option('animation', 150);
  }, []);

  return (
    <ul ref={list} className="widget rows">
      <li>Write the brief</li>
      <li>Book the room</li>
      <li>Order lunch</li>
    </ul>
  );
}
