import type { Detector } from '../../base/detector';
import { credential, list } from './entry';
import { kingfisher } from './sources';

export const connectionPassword: Detector = credential({
  id: 'connection-password',
  // Between semicolons a password may hold spaces, commas and ampersands, which end a value elsewhere.
  prefixes: list('Password=,password=,PASSWORD=,Pwd=,pwd=,PWD='),
  minLength: 4,
  pattern:
    /(?:(?<=\w=[^;=\r\n]{1,200}; ?)|(?=\w{3,8}=[^;=\r\n]{1,128}; ?[\w ]{1,32}=))\w{3,8}=(?![\s;'"*$<[/])(\{(?:[^}\r\n]|\}\}){1,200}\}|[^;"\r\n]{1,128}(?=;)|[^\s;'"]+)/,
  docs: {
    description: 'The password in an ADO.NET, ODBC or JDBC property list',
    source: kingfisher('odbc'),
    matches: [
      'Server=db;User Id=sa;Password=«blue kettle,7&»;Encrypt=true',
      'Password=«blue kettle»;Server=db',
      'Driver={ODBC Driver 18};Uid=sa;Pwd=«{semi;colon}»;',
      'jdbc:sqlserver://db:1433;user=sa;password=«a&b,c» refused',
    ],
    clean: [
      'Server=db;Password=;Encrypt=true',
      'Server=db;Password=***;Encrypt=true',
      'TTY=pts/0 ; PWD=/home/kim ; USER=root',
    ],
  },
});
