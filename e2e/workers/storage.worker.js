import { decryptResponse, encryptRequest, encryptResponse, install } from '@saltworks/workers';

install();
const key = new Uint8Array(32).fill(7);

export default {
  async fetch(request, { BUCKET, ORIGIN }) {
    const name = new URL(request.url).pathname.slice(1);
    if (name === 'origin') return decryptResponse(encryptResponse(await ORIGIN.fetch(request), key), key);
    if (request.method === 'PUT')
      return Response.json((await BUCKET.put(name, encryptRequest(request, key).body)).size);
    const { body, size } = await BUCKET.get(name);
    return decryptResponse(new Response(body, { headers: { 'content-length': size } }), key);
  },
};
