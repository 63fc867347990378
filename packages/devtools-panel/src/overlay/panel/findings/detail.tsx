import type { Finding } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import type { Cause, Section } from '../../causes';
import { usePanel } from '../context';
import { fullPlace, plural, SEVERITY_NOUN } from '../format';
import { RuleManual } from '../manual/rule-manual';
import { Code } from '../parts/code';
import { Icon } from '../parts/icon';
import { Place } from '../parts/place';
import { Prose } from '../parts/prose';
import { Picture } from '../pictures/picture';
import { Actions } from './actions';
import { Patch } from './patch';
import { Trail } from './trail';

const STATUS_NOTES: Partial<Record<Section, string>> = {
  changed: 'An edit may have fixed this. Take its steps again to find out. The code below is from before the edit.',
  fixed:
    'Fixed: the same place has run again, was put to the same test, and passed. The code below is from before the edit.',
};

export function Detail({ cause, finding }: { cause: Cause; finding: Finding }): JSX.Element {
  const { update } = usePanel();
  const { evidence, location, severity, patch } = finding;
  const note = STATUS_NOTES[cause.section];

  return (
    <article class={`detail ${severity}`} aria-label="Finding" tabIndex={0}>
      <div class="detail-top">
        <button class="button back" onClick={() => update({ showsDetail: false })}>
          <Icon name="back" />
          All
        </button>
        <p class="facts">
          <span class="pill">{severity === 'info' ? 'hint' : severity}</span> <b>{finding.rule}</b>{' '}
          {finding.count > 1 && <span>{plural(finding.count, 'time')}</span>}{' '}
          {finding.library && <span>in {finding.library}</span>}
        </p>
        <Actions cause={cause} finding={finding} />
      </div>

      {note && <p class={`status ${cause.section}`}>{note}</p>}
      <h2>
        <Prose text={evidence.headline} />
      </h2>
      {evidence.explanation && (
        <p class="cause">
          <Prose text={evidence.explanation} />
        </p>
      )}
      {evidence.also?.map(({ headline }) => (
        <p class="cause">
          <b>Also:</b> <Prose text={`${headline}.`} />
        </p>
      ))}
      <p class="cause">
        <b>
          Why {severity === 'error' ? 'an' : 'a'} {SEVERITY_NOUN[severity].toLowerCase()}:
        </b>{' '}
        {finding.reason}
      </p>
      <p class="fix">
        <b>Fix:</b>{' '}
        <span>
          <Prose text={finding.fix} />
        </span>
      </p>

      <div class="columns">
        <div>
          {location && (
            <div class="card source">
              <Place location={location} text={fullPlace(location)} />
              {evidence.codeFrame && <Code {...evidence.codeFrame} markedLine={location.line} />}
            </div>
          )}
          {patch && !note && <Patch patch={patch} />}
        </div>
        <div>
          <Picture finding={finding} />
          <Trail cause={cause} finding={finding} />
        </div>
      </div>
      <RuleManual rule={finding.rule} path={evidence.docs} />
    </article>
  );
}
