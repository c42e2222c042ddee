import { button, h } from '../report/dom.js';
import { ask, field } from './forms.js';

// The token goes in a header and never in a cookie, so no other site can make the browser write. It ends with the tab.
const KEY = 'freshet-session';
const current = () => JSON.parse(sessionStorage.getItem(KEY));

export const authorization = () => (current() ? { Authorization: `Bearer ${current().token}` } : {});

function keep(session) {
  sessionStorage.setItem(KEY, JSON.stringify(session));
  showSession();
  dispatchEvent(new Event('freshet-changed'));
}

export function showSession() {
  const content = current() ? [`${current().name} · `, button('Sign out', () => keep(null), 'link')] : [button('Sign in', () => signIn().catch(() => {}), 'link')];
  document.getElementById('session').replaceChildren(...content);
}

/** Fails if the person declines. */
export async function signIn() {
  const done = await ask('Sign in', [
    h('p', 'Changes need a token. “freshet up” prints where it keeps its own; otherwise, ask your operator.'),
    field('Token', 'token', { type: 'password', required: true, autocomplete: 'current-password' }),
  ], 'Sign in', async (values) => {
    const token = values.token.replace(/[^ -~]/g, '?');
    const { name } = await (await fetch('api/v1/session', { headers: { Authorization: `Bearer ${token}` } })).json();
    if (!name) throw new Error('That token is not known.');
    keep({ name, token });
  });
  if (!done) throw new Error('Nothing was changed, since you are not signed in.');
}
