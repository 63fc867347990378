import { Component } from 'react';

/** Some faults make React throw. Only the demo goes down with them. */
export class ErrorBoundary extends Component {
  state = { error: null };

  static getDerivedStateFromError = (error) => ({ error });

  render() {
    if (!this.state.error) return this.props.children;
    return (
      <div className="widget">
        <p className="alert">React threw: {this.state.error.message}</p>
        <button onClick={() => this.setState({ error: null })}>Start again</button>
      </div>
    );
  }
}
