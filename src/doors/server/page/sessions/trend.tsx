import type { Day } from '../../../../judge/trend';
import { counted } from '../wording';
import { DayBars, type Series } from './day-bars';

const CHARTED_DAYS = 30;

const CLAIMS: Series[] = [
  { name: 'supported', tone: 'good', of: (day) => day.supported },
  { name: 'unknown', tone: 'plain', of: (day) => day.unknown },
  { name: 'unsupported', tone: 'bad', of: (day) => day.unsupported },
];

const CHANGES: Series[] = [
  { name: 'with a passing check', tone: 'good', of: (day) => day.checked },
  { name: 'without one', tone: 'wary', of: (day) => day.changed - day.checked },
];

const COLUMNS = ['turns', 'changed', 'checked', 'supported', 'unknown', 'unsupported'] as const;

export function Trend({ days }: { days: Day[] }) {
  if (days.length === 0) return null;
  const recent = days.slice(-CHARTED_DAYS);
  return (
    <section class="tight" aria-label="Trend">
      <div class="halves">
        <DayBars title="Claims" days={recent} series={CLAIMS} />
        <DayBars title="Turns that changed code" days={recent} series={CHANGES} />
      </div>
      <details class="small">
        <summary>
          {counted(recent.length, 'active day')}, {recent[0]?.day} to {recent.at(-1)?.day} (UTC). Show as a table
        </summary>
        <table class="figures">
          <thead>
            <tr>
              {['day', ...COLUMNS].map((name) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {days.toReversed().map((day) => (
              <tr key={day.day}>
                <th scope="row">{day.day}</th>
                {COLUMNS.map((name) => (
                  <td key={name}>{day[name]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </section>
  );
}
