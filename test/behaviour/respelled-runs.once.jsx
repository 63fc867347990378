// A grade must not depend on how a program is spelled. These scenes run again as support/respell.js rewrites them.

import './reruns.test.jsx?respelled';
import './races.test.jsx?respelled';
import './late-answers.test.jsx?respelled';
import './source-aware.test.jsx?respelled';
import './missing-dependency.test.jsx?respelled';
import './lost-work.test.jsx?respelled';
import './second-runs.test.jsx?respelled';
import './react-features.test.jsx?respelled';
import './neighbours.test.jsx?respelled';
import './pending-effects.test.jsx?respelled';
