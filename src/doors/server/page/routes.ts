import { useEffect, useState } from 'preact/hooks';

export type Place = 'sessions' | 'agents' | 'chats' | 'build' | 'runs';

export const linkTo = (place: Place, id?: string): string => `#/${place}${id ? `/${encodeURIComponent(id)}` : ''}`;

export const goTo = (place: Place, id?: string): void => location.assign(linkTo(place, id));

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function useRoute(): { place: string; id: string } {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = () => setHash(location.hash);
    addEventListener('hashchange', follow);
    follow();
    return () => removeEventListener('hashchange', follow);
  }, []);
  const [, place, id = ''] = hash.split('/');
  return { place: place || 'sessions', id: decoded(id) };
}
