// Runs one step of prepare.js by name, for the scripts in package.json.
import * as steps from './prepare.js';

steps[process.argv[2]]();
