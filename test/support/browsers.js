/** Debian's browsers, set up to reach for no host: no updates, no telemetry, no proxy and no names resolved. */
const { locate } = require('./tools');

const launchChromium = () =>
  require('playwright-core').chromium.launch({
    executablePath: locate('chromium'),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-domain-reliability',
      '--no-pings',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND',
    ],
  });

const SWITCHED_OFF = [
  'app.normandy.enabled',
  'app.update.auto',
  'browser.region.update.enabled',
  'browser.safebrowsing.downloads.enabled',
  'browser.safebrowsing.malware.enabled',
  'browser.safebrowsing.phishing.enabled',
  'browser.search.update',
  'datareporting.healthreport.uploadEnabled',
  'datareporting.policy.dataSubmissionEnabled',
  'datareporting.usage.uploadEnabled',
  'dom.push.connection.enabled',
  'extensions.getAddons.cache.enabled',
  'extensions.systemAddon.update.enabled',
  'extensions.update.enabled',
  'media.gmp-manager.updateEnabled',
  'network.captive-portal-service.enabled',
  'network.connectivity-service.enabled',
  'toolkit.telemetry.enabled',
  'toolkit.telemetry.unified',
];

/** Playwright drives only its own build of Firefox, so this one is driven over WebDriver BiDi. */
const launchFirefox = ({ profile, downloads }) =>
  require('puppeteer-core').launch({
    browser: 'firefox',
    executablePath: locate('firefox-esr'),
    userDataDir: profile,
    timeout: 120_000,
    // Without this variable a release of Firefox ignores `services.settings.server`.
    env: { ...process.env, HOME: profile, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: {
      ...Object.fromEntries(SWITCHED_OFF.map((name) => [name, false])),
      'app.update.disabledForTesting': true,
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'network.trr.mode': 5,
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.useDownloadDir': true,
      'browser.download.alwaysOpenPanel': false,
    },
  });

module.exports = { launchChromium, launchFirefox };
