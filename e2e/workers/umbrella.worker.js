import { secretbox } from 'saltworks';
import program from './umbrella.program.js';

export default {
  async fetch(request) {
    console.log('logged:', { key: secretbox.generateKey() });
    return Response.json(await program(await request.json()));
  },
};
