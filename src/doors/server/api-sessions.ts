import type { SessionDetail, SessionList } from '../../judge/past-sessions';

/** The project's Claude Code sessions, replayed from their transcripts as `kasi verify` does. */
export interface SessionsApi {
  'GET /api/sessions': { answer: SessionList };
  'GET /api/sessions?partial': { answer: SessionList };
  'GET /api/sessions/:id': { answer: SessionDetail };
}
