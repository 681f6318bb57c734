import { useEffect, useState } from 'preact/hooks';

export interface Loading<Value> {
  value?: Value;
  error?: Error;
  /** What was loaded stays on show until the new answer comes. */
  reload(): void;
}

/** Loads on mounting and when `key` changes. With `everyMs`, it loads again that long after each answer. */
export function useLoad<Value>(load: () => Promise<Value>, { everyMs = 0, key = '' } = {}): Loading<Value> {
  const [state, setState] = useState<{ value?: Value; error?: Error }>({});
  const [round, setRound] = useState(0);
  const reload = () => setRound((last) => last + 1);
  useEffect(() => {
    let wanted = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    load()
      .then(
        (value) => wanted && setState({ value }),
        (error: Error) => wanted && setState(({ value }) => ({ value, error })),
      )
      .then(() => {
        if (wanted && everyMs > 0) timer = setTimeout(reload, everyMs);
      });
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [round, key]);
  return { ...state, reload };
}
