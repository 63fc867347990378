// Playwright's fixture runs this in each document, before the app's own scripts.

import { onReactLoaded } from '../../react/copies';
import { isProductionCopy } from '../../react/rendered';
import { watchAsGuest } from '../singleton';

onReactLoaded((React) => isProductionCopy(React) || watchAsGuest(React));
