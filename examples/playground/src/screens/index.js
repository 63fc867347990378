import account from './account/screen.jsx';
import alerts from './alerts/screen.jsx';
import article from './article/screen.jsx';
import board from './board/screen.jsx';
import camera from './camera/screen.jsx';
import chat from './chat/screen.jsx';
import checkout from './checkout/screen.jsx';
import clock from './clock/screen.jsx';
import customer from './customer/screen.jsx';
import dashboard from './dashboard/screen.jsx';
import equalizer from './equalizer/screen.jsx';
import gallery from './gallery/screen.jsx';
import inbox from './inbox/screen.jsx';
import profile from './profile/screen.jsx';
import rename from './rename/screen.jsx';
import report from './report/screen.jsx';
import search from './search/screen.jsx';
import shipping from './shipping/screen.jsx';
import shop from './shop/screen.jsx';
import shortcuts from './shortcuts/screen.jsx';
import signup from './signup/screen.jsx';
import stopwatch from './stopwatch/screen.jsx';
import team from './team/screen.jsx';
import ticker from './ticker/screen.jsx';
import toast from './toast/screen.jsx';

export const GROUPS = [
  {
    title: 'Leaks',
    screens: [
      clock,
      shortcuts,
      chat,
      gallery,
      toast,
      equalizer,
      ticker,
      alerts,
      camera,
      board,
    ],
  },
  { title: 'Races', screens: [search, team, profile, report] },
  {
    title: 'Re-runs and slips',
    screens: [shop, account, article, inbox, stopwatch, customer, rename],
  },
  { title: 'Hints', screens: [signup, shipping, checkout, dashboard] },
];

export const SCREENS = GROUPS.flatMap((group) => group.screens);
