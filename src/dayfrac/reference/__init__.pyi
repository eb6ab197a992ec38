# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from dayfrac import explain as explain
from dayfrac.reference import market as market
from dayfrac.reference import ooxml as ooxml
from dayfrac import accrint as accrint
from dayfrac import duration as duration
from dayfrac import mduration as mduration
from dayfrac import price as price
from dayfrac import yield_ as yield_
from dayfrac import coupdaybs as coupdaybs
from dayfrac import coupdays as coupdays
from dayfrac import coupdaysnc as coupdaysnc
from dayfrac import coupncd as coupncd
from dayfrac import coupnum as coupnum
from dayfrac import couppcd as couppcd
from dayfrac import basis0 as basis0
from dayfrac import basis1 as basis1
from dayfrac import basis2 as basis2
from dayfrac import basis3 as basis3
from dayfrac import basis4 as basis4
from dayfrac import days360 as days360
from dayfrac import yearfrac as yearfrac
from dayfrac import amordegrc as amordegrc
from dayfrac import amorlinc as amorlinc
from dayfrac import oddfprice as oddfprice
from dayfrac import oddfyield as oddfyield
from dayfrac import oddlprice as oddlprice
from dayfrac import oddlyield as oddlyield
from dayfrac import accrintm as accrintm
from dayfrac import disc as disc
from dayfrac import intrate as intrate
from dayfrac import pricedisc as pricedisc
from dayfrac import pricemat as pricemat
from dayfrac import received as received
from dayfrac import yielddisc as yielddisc
from dayfrac import yieldmat as yieldmat
from dayfrac import from_serial as from_serial
from dayfrac import to_serial as to_serial

__all__ = ['explain', 'market', 'ooxml', 'accrint', 'duration', 'mduration', 'price', 'yield_', 'coupdaybs', 'coupdays', 'coupdaysnc', 'coupncd', 'coupnum', 'couppcd', 'basis0', 'basis1', 'basis2', 'basis3', 'basis4', 'days360', 'yearfrac', 'amordegrc', 'amorlinc', 'oddfprice', 'oddfyield', 'oddlprice', 'oddlyield', 'accrintm', 'disc', 'intrate', 'pricedisc', 'pricemat', 'received', 'yielddisc', 'yieldmat', 'from_serial', 'to_serial']
