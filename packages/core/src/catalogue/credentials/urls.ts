import type { Detector } from '../../base/detector';
import { connectionPassword } from './connection-password';
import { credential, list } from './entry';
import { looksGenerated, looksLikePassword } from './randomness';
import { kingfisher } from './sources';
import { urlPassword } from './url-password';

/** Connection strings, and URLs that grant access to whoever holds them. The host stays, to debug with. */
export const urlDetectors: readonly Detector[] = [
  urlPassword,
  connectionPassword,
  credential({
    id: 'oracle-password',
    prefixes: ['jdbc:oracle:'],
    pattern: /jdbc:oracle:\w{3,4}:[\w$#]{1,128}\/("[^"\r\n]{1,128}"|[^\s"@]{1,128})@/,
    docs: {
      description: 'The password in an Oracle JDBC URL',
      source: kingfisher('jdbc'),
      matches: ['jdbc:oracle:thin:shop/«hunter2»@//db:1521/orcl'],
      clean: ['jdbc:oracle:thin:@//db:1521/orcl'],
    },
  }),
  credential({
    id: 'dsn-password',
    prefixes: ['@tcp', '@unix'],
    minLength: 4,
    rewind: /[^\s'"]/,
    pattern: /[^\s:]{1,128}:(\S{1,128})@(?:tcp|unix)\(/,
    docs: {
      description: "The password in a data source name for Go's MySQL driver",
      source: 'https://github.com/go-sql-driver/mysql/blob/416cd99/README.md',
      matches: ['dial shop:«p@ss/w0rd»@tcp(db:3306)/shop'],
      clean: ['dial shop@tcp(db:3306)/shop'],
    },
  }),
  credential({
    id: 'proxy-password',
    confidence: 0.8,
    prefixes: ['@'],
    minLength: 8,
    pattern: /(?=@(?!sha\d)[\w.-]{1,253}:\d{2,5}\b)(?<=(?:^|[\s'"=])[\w.-]{1,64}:([^\s'"@/:]{6,128}))@/,
    validate: looksLikePassword,
    docs: {
      description: 'The password in `user:password@host:port` with no scheme',
      matches: ['proxy kim:«hunter2»@gateway:8080 refused'],
      clean: ['node:rabbit@queue:25672', 'pulled shop:v1.2.3@sha256:{hex:64}'],
    },
  }),
  credential({
    id: 'link-token',
    confidence: 0.8,
    prefixes: list(
      'reset-password/,reset_password/,reset/,verify-email/,confirm-email/,magic-link/,verify/,confirm/,activate/,invite/',
    ),
    minLength: 22,
    // After a bare verb, a UUID or an object id more likely names a record.
    pattern: /(?:[a-z]{5,7}[_-][a-z]{4,8}\/|reset\/|[a-z]{6,8}\/(?=\w{25}))(?=[\w-]{0,32}\d[\w-]{0,32}\d)([\w-]{16,})/,
    docs: {
      description: 'The token in the path of a password reset, confirmation or sign-in link',
      matches: ['GET /reset-password/«{hex:40}» 200', '/account/activate/«{hex:32}»'],
      clean: ['GET /reset-password/request-another-link 200', '/orders/confirm/{hex:24}'],
    },
  }),
  credential({
    id: 'url-signature',
    prefixes: ['Signature=', 'signature=', 'sig=', 'hmac='],
    minLength: 20,
    pattern: /(?<=[?&;~]|, ?|(?:Amz|Goog|goog|oss|oauth|q)[_-])\w{3,9}=([\w+/%~=-]{16,})/,
    docs: {
      description: 'The signature of a signed URL: S3, CloudFront, Cloud Storage, Azure SAS and others',
      source: kingfisher('azuresastoken'),
      matches: [
        'https://files.example.com/a.pdf?X-Amz-Expires=300&X-Amz-Signature=«{hex:64}»&x-id=GetObject',
        'https://acme.blob.core.windows.net/a?sp=r&sig=«{base64:43}=»&se=2025-03-14',
      ],
      clean: ['process ended, sig=15', 'method signature=Ljava/lang/String'],
    },
  }),
  credential({
    id: 'oauth-code',
    confidence: 0.8,
    prefixes: ['code=', 'ticket=ST-', 'SAMLResponse='],
    minLength: 21,
    pattern: /(?<=[?&#]|^(?=SAML))\w{4,12}=(?![A-Za-z_-]{0,256}(?![\w+/%.~=-]))([\w+/%.~=-]{16,})/,
    docs: {
      description: 'An OAuth code, CAS ticket or SAML response in a query string or form',
      matches: ['/callback?code=«4/0A{alnum:40}»&scope=openid', 'SAMLResponse=«PHNhbWxw0{base64:200}»&RelayState=home'],
      clean: ['/error?code=subscription_not_found', '/cart?code=SPRING25', 'code=ERR_HTTP2_STREAM_CANCEL'],
    },
  }),
  credential({
    id: 'query-key',
    confidence: 0.7,
    prefixes: ['key='],
    minLength: 24,
    pattern: /(?<=[?&])key=([\w-]{20,})(?![\w./%-])/,
    validate: looksGenerated,
    docs: {
      description: 'A long random value of the query parameter `key`',
      source: kingfisher('shodan'),
      matches: ['/v1/forecast?q=Oslo&key=«{hex:32}»&days=3'],
      clean: ['/flags?key=checkout-redesign-rollout', '/download?key={hex:32}/report.pdf', 'cache key={hex:32}'],
    },
  }),
  credential({
    id: 'slack-webhook',
    prefixes: ['hooks.slack'],
    pattern: /hooks\.slack(?:-gov)?\.com\/[a-z]{1,12}\/([\w+/-]{20,})/,
    docs: {
      description: 'Slack webhook URL',
      source: kingfisher('slack'),
      matches: ['https://hooks.slack.com/services/«T{uppernum:8}/B{uppernum:10}/{alnum:24}»'],
      clean: ['POST https://hooks.slack.com/services/ failed'],
    },
  }),
  credential({
    id: 'discord-webhook',
    prefixes: ['discord.com/', 'discordapp.com/'],
    minLength: 60,
    pattern: /discord(?:app)?\.com\/api\/(?:v\d\d?\/)?webhooks\/\d{1,24}\/([\w-]{20,})/,
    docs: {
      description: 'Discord webhook URL',
      source: kingfisher('discord'),
      matches: ['https://discord.com/api/webhooks/{digit:19}/«{base64url:68}»'],
      clean: ['https://discord.com/api/v10/channels/{digit:19}/messages/{digit:19}'],
    },
  }),
  credential({
    id: 'teams-webhook',
    prefixes: ['IncomingWebhook/'],
    minLength: 48,
    pattern: /IncomingWebhook\/([\w/-]{32,})/,
    docs: {
      description: 'Microsoft Teams webhook URL',
      source: kingfisher('microsoftteamswebhook'),
      matches: [
        'https://acme.webhook.office.com/webhookb2/a/IncomingWebhook/«{hex:32}/{hex:8}-{hex:4}/V2{base64url:44}»',
      ],
      clean: ['at IncomingWebhook/send'],
    },
  }),
  credential({
    id: 'webhook-url',
    prefixes: list(
      'hooks.zapier.com/,maker.ifttt.com/,hc-ping.com/,make.com/,events.pagerduty.com/,open-apis/bot/,' +
        'cgi-bin/webhook/,deploy/prj_,build_hooks/',
    ),
    minLength: 24,
    pattern:
      /(?:hooks\.zapier\.com\/hooks\/[a-z]{1,12}\/|maker\.ifttt\.com\/[\w/-]{1,100}\/key\/|hc-ping\.com\/|(?<=hook\.\w{3}\.)make\.com\/|events\.pagerduty\.com\/integration\/|open-apis\/bot\/v2\/hook\/|cgi-bin\/webhook\/send\?key=|deploy\/prj_\w{1,40}\/|build_hooks\/)([\w/-]{10,})/,
    docs: {
      description: 'Webhook URL of Zapier, IFTTT, Healthchecks, Make, PagerDuty, Lark, WeCom, Vercel or Netlify',
      source: kingfisher('zapier'),
      matches: [
        'https://hooks.zapier.com/hooks/catch/«{digit:7}/{lowernum:7}/»',
        'https://maker.ifttt.com/trigger/door/with/key/«{base64url:22}»',
        'https://hook.eu1.make.com/«{lowernum:32}»',
        'https://api.netlify.com/build_hooks/«{hex:24}»',
      ],
      clean: ['https://www.make.com/en/integrations/webhooks'],
    },
  }),
  credential({
    id: 'stream-key',
    prefixes: ['rtmp'],
    pattern: /rtmps?:\/\/[^\s/]{1,256}\/\w{1,32}\/(?=[\w-]{0,32}\d)([\w-]{16,})/,
    docs: {
      description: 'The stream key at the end of an RTMP URL',
      matches: ['rtmps://live.example.com:443/app/«live_7{alnum:30}»'],
      clean: ['rtmp://localhost/live/camera1'],
    },
  }),
  credential({
    id: 'url-key',
    confidence: 0.9,
    prefixes: list(
      'alchemy.com/,alchemyapi.io/,infura.io/,inn.gs/e/,thingsboard.cloud/,configuration-files/,algolia.net/1/keys/,' +
        'openweathermap.org/,quiknode.pro/,rpc.ankr.com/',
    ),
    minLength: 28,
    pattern:
      /(?:[\w.]{9,17}\/(?:(?:nft|ws|api)\/)?v\d|inn\.gs\/e|quiknode\.pro|rpc\.ankr\.com\/\w{1,32}|\w{7}\.net\/1\/keys|[\w-]{19}(?=\/[\w/-]{45,61}\/config_)|openw\S{1,200}?appid)[/=](?=[\w-]{0,63}[A-Z\d])([\w-]{22}\/[\w-]{22}(?=\/)|[\w-]{20,})/,
    validate: looksGenerated,
    docs: {
      description:
        'The key in a URL of Alchemy, Infura, QuickNode, Ankr, Inngest, ThingsBoard, ConfigCat, Algolia or OpenWeather',
      source: kingfisher('alchemy'),
      matches: [
        'https://eth-mainnet.g.alchemy.com/v2/«{base64url:32}»',
        'wss://mainnet.infura.io/ws/v3/«{hex:32}»',
        'https://shop.matic.quiknode.pro/«{hex:40}»/',
        'https://rpc.ankr.com/eth/«{hex:64}»',
        'https://inn.gs/e/«{base64url:86}»',
        'https://thingsboard.cloud/api/v1/«{lowernum:20}»/telemetry',
        'https://cdn-global.configcat.com/configuration-files/«{base64url:22}/{base64url:22}»/config_v6.json',
        'https://shop-dsn.algolia.net/1/keys/«{hex:32}»',
        'https://api.openweathermap.org/data/2.5/weather?q=Oslo&appid=«{hex:32}»&units=metric',
      ],
      clean: ['https://www.alchemy.com/docs/reference/api-overview', '/etc/configuration-files/{hex:32}'],
    },
  }),
];
