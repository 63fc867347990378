export default function Home() {
  return (
    <main>
      <h1>Home</h1>
      <p>Open the clock and come back: its interval and its listener are still there.</p>
    </main>
  );
}
