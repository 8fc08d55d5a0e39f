/** Leaves out of a published manifest what only this repository can use. */
function beforePacking({ scripts: _scripts, devDependencies: _devDependencies, ...manifest }) {
  return JSON.parse(JSON.stringify(manifest, (key, value) => (key === 'saltworks-source' ? undefined : value)));
}

module.exports = { hooks: { beforePacking } };
