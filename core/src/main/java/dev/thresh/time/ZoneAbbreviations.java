package dev.thresh.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the abbreviations of zones mean: those in the tz database, and those that it has dropped but
 * programs still write. The JDK's own list changes between versions, and leads to regions, which
 * would make EST summer time in July.
 */
final class ZoneAbbreviations {
  /**
   * An entry is an abbreviation, its usual meaning, and then what it means in other regions, as in
   * "Asia/Dubai=+04". A meaning is an offset; "?" for none; or, where the offset has changed over
   * the years, a region's standard time, its summer time (*) or its wall time (~).
   */
  private static final String TABLE =
      """
      CST -06 Asia/Shanghai=+08 Asia/Taipei=+08 Asia/Macau=+08 Asia/Hong_Kong=+08 Asia/Urumqi=+08
        America/Havana=-05
      CDT -05 America/Havana=-04 Asia/Shanghai=+09 Asia/Taipei=+09 Asia/Macau=+09
      IST +05:30 Asia/Jerusalem=+02 Asia/Gaza=+02 Asia/Hebron=+02 Europe/Dublin=+01
        Europe/London=+01
      PST -08 Asia/Manila=+08; PDT -07 Asia/Manila=+09
      BST +01 Asia/Dhaka=+06 Pacific/Bougainville=+11 America/Adak=-11 America/Nome=-11
      AST -04 Asia/Riyadh=+03 Asia/Baghdad=+03 Asia/Qatar=+03 Asia/Bahrain=+03 Asia/Kuwait=+03
        Asia/Aden=+03 America/Anchorage=-10
      ADT -03 Asia/Baghdad=+04
      GST +04 Pacific/Guam=+10 Atlantic/South_Georgia=-02
      SST -11 Asia/Singapore=+08
      NST -03:30 America/Adak=-11 America/Nome=-11
      KST Asia/Seoul Asia/Pyongyang=Asia/Pyongyang
      AMT -04 Asia/Yerevan=+04; AMST -03 Asia/Yerevan=+05
      ACT -05 Australia/Darwin=+09:30 Australia/Adelaide=Australia/Adelaide~
      BDT +06 America/Adak=-10 America/Nome=-10; BDST +07 Europe/London=+02 Europe/Gibraltar=+02
      NPT +05:45 America/St_Johns=-02:30; PWT +09 America/Los_Angeles=-07 America/Vancouver=-07
      EAST Pacific/Easter Indian/Antananarivo=+04; ECT -05 Europe/Paris=Europe/Paris~
      MSK Europe/Moscow; HST Pacific/Honolulu

      UCT Z; WET Z; WEST +01; WEMT +02; CET +01; CEST +02; CEMT +03; MET +01; MEST +02; EET +02
      EEST +03; MSD +04; MEZ +01; MESZ +02; WEZ Z; WESZ +01; OEZ +02; OESZ +03; FET +03
      AZOT -01; AZOST Z; TRT Europe/Istanbul; TRST Europe/Istanbul*

      WAT +01; WAST +02; CAT +02; CAST +03; EAT +03; SAST +02; CVT -01; MUT +04; MUST +05; RET +04
      SCT +04

      EST -05; EDT -04; EWT -04; EPT -04; CWT -05; CPT -05; MST -07; MDT -06; MWT -06; MPT -06
      PPT -07; AKST -09; AKDT -08; AHST -10; AHDT -09; HDT -09; HAST -10; HADT -09; HWT -09:30
      HPT -09:30; YST -09; YDT -08; YWT -08; YPT -08; YDDT -07; NDT -02:30; NDDT -01:30; ADDT -02
      NWT -02:30; APT -03; PMST -03; PMDT -02
      ET America/New_York~; CT America/Chicago~; MT America/Denver~; PT America/Los_Angeles~
      AT America/Halifax~; AKT America/Anchorage~
      WGT America/Godthab; WGST America/Godthab*; EGT America/Scoresbysund
      EGST America/Scoresbysund*

      ART -03; ARST -02; BOT -04; BRT -03; BRST -02; CLT -04; CLST -03; COT -05; FNT -02; FNST -01
      EASST Pacific/Easter*; FKT Atlantic/Stanley; FKST -03; GALT -06; GFT -03; GYT America/Guyana
      PET -05; PEST -04; PYT America/Asuncion; PYST -03; SRT -03; UYT -03; UYST -02
      VET America/Caracas

      IDT +03; IDDT +04; JST +09; JDT +10; KDT Asia/Seoul*; HKT +08; HKST +09; HKWT +08:30; PKT +05
      PKST +06; WIB +07; WITA +08; WIT +09; SGT Asia/Singapore; MYT Asia/Kuala_Lumpur; PHT +08
      ICT +07; MMT +06:30; BNT +08; BTT +06; AFT +04:30; IRST +03:30; IRDT +04:30; MVT +05; XJT +06
      TLT Asia/Dili; IOT Indian/Chagos; CCT +06:30; CXT +07; TFT +05; TJT +05; TMT +05; UZT +05
      AZT Asia/Baku; AZST Asia/Baku*; GET Asia/Tbilisi; GEST Asia/Tbilisi*; KGT Asia/Bishkek
      KGST Asia/Bishkek*; ALMT Asia/Almaty; ALMST Asia/Almaty*; AQTT Asia/Aqtobe
      AQTST Asia/Aqtobe*; ORAT Asia/Oral; ORAST Asia/Oral*; QYZT Asia/Qyzylorda
      QYZST Asia/Qyzylorda*; QOST Asia/Qostanay; HOVT +07; HOVST +08; ULAT +08; ULAST +09
      CHOT Asia/Choibalsan; CHOST Asia/Choibalsan*

      SAMT Europe/Samara; SAMST Europe/Samara*; YEKT Asia/Yekaterinburg; YEKST Asia/Yekaterinburg*
      OMST Asia/Omsk; OMSST Asia/Omsk*; NOVT Asia/Novosibirsk; NOVST Asia/Novosibirsk*
      KRAT Asia/Krasnoyarsk; KRAST Asia/Krasnoyarsk*; IRKT Asia/Irkutsk; IRKST Asia/Irkutsk*
      YAKT Asia/Yakutsk; YAKST Asia/Yakutsk*; VLAT Asia/Vladivostok; VLAST Asia/Vladivostok*
      MAGT Asia/Magadan; MAGST Asia/Magadan*; SAKT Asia/Sakhalin; SAKST Asia/Sakhalin*
      SRET Asia/Srednekolymsk; PETT Asia/Kamchatka; PETST Asia/Kamchatka*; ANAT Asia/Anadyr
      ANAST Asia/Anadyr*

      AEST +10; AEDT +11; ACST +09:30; ACDT +10:30; AWST +08; AWDT +09; ACWST +08:45; ACWDT +09:45
      AET Australia/Sydney~; AWT Australia/Perth~ America/Halifax=-03; LHST +10:30; LHDT +11
      NZST +12; NZDT +13; NZMT +11:30; NZT Pacific/Auckland~; CHAST +12:45; CHADT +13:45; ChST +10
      GDT +11; FJT +12; FJST +13; PGT +10; SBT +11; VUT +11; NCT +11; NCST +12; NFT Pacific/Norfolk
      NFST Pacific/Norfolk*; TOT +13; TOST +14; WSST +13; WSDT +14; TAHT -10; CKT -10; NUT -11
      MART -09:30; GAMT -09; GILT +12; LINT Pacific/Kiritimati; PHOT Pacific/Enderbury; MHT +12
      NRT +12; TVT +12; TKT Pacific/Fakaofo; WAKT +12; WFT +12; CHUT +10; PONT +11
      KOST Pacific/Kosrae; DAVT Antarctica/Davis; DDUT +10; MAWT Antarctica/Mawson; ROTT -03
      SYOT +03; VOST Antarctica/Vostok

      ACWT Australia/Eucla~; ATT Antarctica/Troll~; BT Europe/London~; CHAT Pacific/Chatham~
      CIT +07; IRT Asia/Tehran~; JT +09; KT +09; LHT Australia/Lord_Howe~; QOSST Asia/Qostanay*
      ChT +10; SAT +02; SREDT +12; ST -11; IT +05:30; GT +04; WST +13 Australia/Perth=+08

      ADMT ?; BMT ?; CMT ?; DMT ?; EMT ?; FFMT ?; FMT ?; HMT ?; IMT ?; JMT ?; KMT ?; LMT ?; LST ?
      MDST ?; PLMT ?; PMMT ?; PPMT ?; QMT ?; RMT ?; SDMT ?; SET ?; SJMT ?; SMT ?; TBMT ?
      PMT ? America/Miquelon=America/Miquelon~; WMT ?; ZMT ?
      """;

  private static final Map<String, String[]> ENTRIES = new HashMap<>();

  static {
    for (String entry : TABLE.replace("\n  ", " ").replace("; ", "\n").split("\n", -1)) {
      String[] words = entry.split(" ", -1);
      if (words.length > 1) {
        ENTRIES.put(words[0], words);
      }
    }
  }

  private ZoneAbbreviations() {}

  static boolean has(String name) {
    return ENTRIES.containsKey(name);
  }

  /** What an abbreviation means to someone in the given zone; null if it is not one. */
  static @Nullable NamedZone meaning(String name, @Nullable ZoneId given) {
    String[] entry = ENTRIES.get(name);
    if (entry == null) {
      return null;
    }
    if (given == null) {
      return parse(entry[1]);
    }
    ZoneRules rules = given.getRules();
    NamedZone modern = parse(meaningIn(given, entry));
    // Before standard time, a city kept its own mean time, such as +00:09:21, under its initials.
    return local -> {
      int wall = rules.getOffset(local).getTotalSeconds();
      return wall % 900 != 0 && (name.endsWith("MT") || entry[1].equals("?"))
          ? wall
          : modern.offsetAt(local);
    };
  }

  private static String meaningIn(ZoneId given, String[] entry) {
    for (int i = 2; i < entry.length; i++) {
      String region = entry[i].substring(0, entry[i].indexOf('='));
      String meaning = entry[i].substring(region.length() + 1);
      // Rules are compared so that an alias, such as "PRC", counts. A plain offset picks a meaning
      // only east of UTC, since -05:00 is more likely Chicago in summer than Cuba.
      if (rules(region).equals(given.getRules())
          || (meaning.startsWith("+") && ZoneOffset.of(meaning).equals(given.normalized()))) {
        return meaning;
      }
    }
    return entry[1];
  }

  private static NamedZone parse(String meaning) {
    if (!meaning.contains("/")) {
      int offset =
          meaning.equals("?") ? NamedZone.UNSETTLED : ZoneOffset.of(meaning).getTotalSeconds();
      return local -> offset;
    }
    ZoneRules rules = rules(meaning.replace("*", "").replace("~", ""));
    if (meaning.endsWith("*")) {
      return NamedZone.summer(rules);
    }
    return meaning.endsWith("~") ? NamedZone.wall(rules) : NamedZone.standard(rules);
  }

  private static ZoneRules rules(String region) {
    return ZoneRulesProvider.getRules(region, false);
  }
}
