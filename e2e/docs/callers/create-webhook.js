// The webhook recipe, with libsodium as the sender.
import assert from 'node:assert/strict';
import sodium from 'libsodium-wrappers-sumo';

export default async function call({ createWebhook }) {
  await sodium.ready;
  const { publicKey, privateKey } = sodium.crypto_sign_keypair('hex');
  for (const key of [undefined, '', 'not a key', publicKey.slice(2), `${publicKey}00`, `z${publicKey.slice(1)}`])
    assert.throws(() => createWebhook(key, () => {}), { name: 'SaltworksError' });

  const events = [];
  const handle = createWebhook(publicKey, (event) => events.push(event));
  const body = '{ "salt":  "🧂" }';
  const now = Math.floor(Date.now() / 1000);
  const signed = (time) => sodium.crypto_sign_detached(time + body, sodium.from_hex(privateKey), 'hex');
  const genuine = signed(now);
  const statusOf = async (signature, time, text = body) => {
    const given = { 'x-signature-ed25519': signature, 'x-signature-timestamp': time };
    const headers = Object.entries(given).filter(([, value]) => value !== undefined);
    return (await handle(new Request('http://127.0.0.1/', { method: 'POST', headers, body: text }))).status;
  };

  const refused = {
    'no signature': [undefined, now],
    'an empty signature': ['', now],
    'not hex': ['zz'.repeat(64), now],
    'odd hex': [genuine.slice(1), now],
    'a short signature': [genuine.slice(2), now],
    'text after the signature': [`${genuine}zz`, now],
    'a wrong signature': [signed(now - 1), now],
    'a changed body': [genuine, now, `${body} `],
    'no timestamp': [genuine, undefined],
    'a timestamp that is no number': [signed('soon'), 'soon'],
    'an old timestamp': [signed(now - 400), now - 400],
    'a future timestamp': [signed(now + 400), now + 400],
  };
  for (const [name, request] of Object.entries(refused)) assert.equal(await statusOf(...request), 401, name);
  assert.deepEqual(events, []);

  assert.equal(await statusOf(genuine, now), 204);
  assert.deepEqual(events, [{ salt: '🧂' }]);
}
