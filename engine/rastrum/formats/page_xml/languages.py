"""PAGE's names for languages, with the ISO 639 codes that ALTO uses."""

_LISTED = """
Abkhaz=ab,abk Afar=aa,aar Afrikaans=af,afr Akan=ak,aka Albanian=sq,sqi,alb Amharic=am,amh Arabic=ar,ara
Aragonese=an,arg Armenian=hy,hye,arm Assamese=as,asm Avaric=av,ava Avestan=ae,ave Aymara=ay,aym Azerbaijani=az,aze
Bambara=bm,bam Bashkir=ba,bak Basque=eu,eus,baq Belarusian=be,bel Bengali=bn,ben Bihari=bih Bislama=bi,bis
Bosnian=bs,bos Breton=br,bre Bulgarian=bg,bul Burmese=my,mya,bur Cambodian=km,khm Cantonese=yue Catalan=ca,cat
Chamorro=ch,cha Chechen=ce,che Chichewa=ny,nya Chinese=zh,zho,chi Chuvash=cv,chv Cornish=kw,cor Corsican=co,cos
Cree=cr,cre Croatian=hr,hrv Czech=cs,ces,cze Danish=da,dan Divehi=dv,div Dutch=nl,nld,dut Dzongkha=dz,dzo
English=en,eng Esperanto=eo,epo Estonian=et,est Ewe=ee,ewe Faroese=fo,fao Fijian=fj,fij Finnish=fi,fin
French=fr,fra,fre Fula=ff,ful Gaelic=gd,gla Galician=gl,glg Ganda=lg,lug Georgian=ka,kat,geo German=de,deu,ger
Greek=el,ell,gre Guaraní=gn,grn Gujarati=gu,guj Haitian=ht,hat Hausa=ha,hau Hebrew=he,heb Herero=hz,her Hindi=hi,hin
Hiri_Motu=ho,hmo Hungarian=hu,hun Icelandic=is,isl,ice Ido=io,ido Igbo=ig,ibo Indonesian=id,ind Interlingua=ia,ina
Interlingue=ie,ile Inuktitut=iu,iku Inupiaq=ik,ipk Irish=ga,gle Italian=it,ita Japanese=ja,jpn Javanese=jv,jav
Kalaallisut=kl,kal Kannada=kn,kan Kanuri=kr,kau Kashmiri=ks,kas Kazakh=kk,kaz Khmer=km,khm Kikuyu=ki,kik
Kinyarwanda=rw,kin Kirundi=rn,run Komi=kv,kom Kongo=kg,kon Korean=ko,kor Kurdish=ku,kur Kwanyama=kj,kua Kyrgyz=ky,kir
Lao=lo,lao Latin=la,lat Latvian=lv,lav Limburgish=li,lim Lingala=ln,lin Lithuanian=lt,lit Luba-Katanga=lu,lub
Luxembourgish=lb,ltz Macedonian=mk,mkd,mac Malagasy=mg,mlg Malay=ms,msa,may Malayalam=ml,mal Maltese=mt,mlt
Manx=gv,glv Māori=mi,mri,mao Marathi=mr,mar Marshallese=mh,mah Mongolian=mn,mon Nauru=na,nau Navajo=nv,nav
Ndonga=ng,ndo Nepali=ne,nep North_Ndebele=nd,nde Northern_Sami=se,sme Norwegian=no,nor Norwegian_Bokmål=nb,nob
Norwegian_Nynorsk=nn,nno Nuosu=ii,iii Occitan=oc,oci Ojibwe=oj,oji Old_Church_Slavonic=cu,chu Oriya=or,ori
Oromo=om,orm Ossetian=os,oss Pāli=pi,pli Panjabi=pa,pan Pashto=ps,pus Persian=fa,fas,per Polish=pl,pol
Portuguese=pt,por Punjabi=pa,pan Quechua=qu,que Romanian=ro,ron,rum Romansh=rm,roh Russian=ru,rus Samoan=sm,smo
Sango=sg,sag Sanskrit=sa,san Sardinian=sc,srd Serbian=sr,srp Shona=sn,sna Sindhi=sd,snd Sinhala=si,sin
Slovak=sk,slk,slo Slovene=sl,slv Somali=so,som South_Ndebele=nr,nbl Southern_Sotho=st,sot Spanish=es,spa
Sundanese=su,sun Swahili=sw,swa Swati=ss,ssw Swedish=sv,swe Tagalog=tl,tgl Tahitian=ty,tah Tajik=tg,tgk Tamil=ta,tam
Tatar=tt,tat Telugu=te,tel Thai=th,tha Tibetan=bo,bod,tib Tigrinya=ti,tir Tonga=to,ton Tsonga=ts,tso Tswana=tn,tsn
Turkish=tr,tur Turkmen=tk,tuk Twi=tw,twi Uighur=ug,uig Ukrainian=uk,ukr Urdu=ur,urd Uzbek=uz,uzb Venda=ve,ven
Vietnamese=vi,vie Volapük=vo,vol Walloon=wa,wln Welsh=cy,cym,wel Western_Frisian=fy,fry Wolof=wo,wol Xhosa=xh,xho
Yiddish=yi,yid Yoruba=yo,yor Zhuang=za,zha Zulu=zu,zul
"""
_CODES = {each.partition("=")[0].replace("_", " "): each.partition("=")[2].split(",") for each in _LISTED.split()}
_NAMES = {code: name for name, codes in _CODES.items() for code in codes}


def language_code(name: str) -> str:
    """Return the shortest code; nothing for a name that PAGE does not know."""
    return _CODES.get(name, [""])[0]


def language_name(code: str) -> str:
    """Return PAGE's name for a code such as "de", "ger" or "de-AT"; nothing if it has none."""
    return _NAMES.get(code.partition("-")[0].lower(), "")
