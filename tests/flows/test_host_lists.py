"""Lists of hosts, as people type and paste them. Nothing here opens a socket."""

import pytest

from custom_components.commercial_display import typed
from custom_components.commercial_display.driver.errors import InvalidInputError
from custom_components.commercial_display.validation import host_list

A, B, C = "192.0.2.20", "192.0.2.21", "192.0.2.22"


def read(text):
    return {str(host): host.name for host in host_list.read(text).hosts}


@pytest.mark.parametrize(
    "text",
    [
        f"Lobby\t{A}\r\nHall\t{B}\r\n",
        f"{A},Lobby\n{B},Hall",
        f"Lobby;{A}\r{B};Hall",
        f'\ufeff"Lobby" , "{A}"\n\n,,\n" Hall\u00a0",="192.000.002.021"',
        f"{A} Lobby\nHall: {B}",
        f"Lobby,{A}\nHall,{B}\nlobby,192.0.2.020\n{B}\n{B}",
        f"Displays\nUpdated 24.12.2026\nLobby,{A}\nBasement\nHall,{B}\n# {C}",
        f"Displays in 192.0.2.0/24\nIP addresses,,\nLobby,{A}/24\nHall,{B}",
        f"1,Lobby,Samsung,{A},255.255.255.0\n2,Hall,Philips,{B},255.255.255.0",
        f"Lobby,First floor,{A},3.1.0.1012\nHall,First floor,{B},00:1A:2B:3C:4D:5E",
        f"Raum;Anschluss\nLobby;{A}\nHall;{B}",
        f"Name;Anschluss;Ort\nLobby;{A};Nord\nHall;{B};Nord",
        f"Название\tIP-адрес\nLobby\t{A}\nHall\t{B}",
        f"Name,IP\nLobby,{A}\nIP,Name\n{B},Hall",
        f"Name,IP\nLobby,{A}\n{B},Hall",
        f"Room name,Room no.,IP\nLobby,1,{A}\nHall,2,{B}",
        f"Description,Type,IP\nLobby,Signage,{A}\nHall,Touch,{B}",
        f"Lobby,QM55R,{A},it@example.org\nHall,IFP6550,{B},av@example.org",
        f"Name   IP          Model\nLobby  {A}  QM55R\nHall   {B}  QM65R",
        f"• Lobby:{A}\nHall({B})",
        # Nothing else in these is a host.
        f"Sheet1\ndisplays.xlsx\nName,IP\nLobby,{A}\nGym,tbd\nHall,{B}\nLab,dhcp",
        f"Gym,,https://example.org/manual\nLobby,{A},\nroom-3,,\nHall,{B},j.smith",
        (
            "#,Gateway,IP address (static),Notes,Name,Port\n"
            f'1,192.0.2.1,{A},"was\n{C}",Lobby,12\n2,192.0.2.1,{B},,Hall\n'
            "3,192.0.2.1,TBD,,Gym,14\nTotal,,3"
        ),
    ],
)
def test_a_table_gives_the_same_displays_however_it_is_pasted(text):
    assert read(text) == {A: "Lobby", B: "Hall"}


@pytest.mark.parametrize(
    ("text", "hosts"),
    [
        (f"{A}, {B}; {C}", [A, B, C]),
        (f"{A}-{C}", [A, B, C]),
        (f"192.000.002.020 – 22\n{B}-22", [A, B, C]),
        (f"{A} to {C}", [A, B, C]),
        ("192.0.2.20 /30", [B, C]),
        (f"{B}/30\n{B}/30", [B, C]),
        (f"{A}/24\n{B}/24", [A, B]),
        ("192.0.2.20/255.255.255.254", [A, B]),
        (f"{A}-21:5000", [f"{A}:5000", f"{B}:5000"]),
        ("tv1, tv2\nTV3.local:1515", ["tv1", "tv2", "tv3.local:1515"]),
        (f"http://{A}:8000/ 2001:DB8::7", [f"{A}:8000", "[2001:db8::7]"]),
    ],
)
def test_lists_ranges_and_subnets(text, hosts):
    assert read(text) == dict.fromkeys(hosts, "")


@pytest.mark.parametrize(
    ("text", "hosts"),
    [
        (f'"Hall, ""east""",{A}', {A: 'Hall, "east"'}),
        (f"{A} Hall (east)", {A: "Hall (east)"}),
        (f"\x1b[32mCafe\u0301\x1b[0m\x00,{A}", {A: "Café"}),
        (f"Model,IP\nQM55R,{A}", {A: ""}),
        (f"Hall; east,{A}", {A: "Hall; east"}),
        (f'55" Lobby,{A}\n65" Hall,{B}', {A: '55" Lobby', B: '65" Hall'}),
        (f'"Lobby,{A}\nHall,{B}', {A: "Lobby", B: "Hall"}),
        (f"{A},St.Mary\n{B},101", {A: "St.Mary", B: "101"}),
        (f"Room,{A}-21\nGym,{B}", {A: "Room 20", B: "Gym"}),
        ("Lobby,lobby-tv", {"lobby-tv": "Lobby"}),
        ("Room\tHost\tPort\n12\tTV1\t1515", {"tv1:1515": "12"}),
        (f"Hostname,IP\ntv1,{A}\ntv2,", {A: "tv1", "tv2": "tv2"}),
        (f"Lobby,{A},{'x' * 200_000}", {A: "Lobby"}),
    ],
    ids=lambda value: str(value)[:30],
)
def test_names(text, hosts):
    assert read(text) == hosts


@pytest.mark.parametrize(
    ("row", "error", "quoted"),
    [
        ("192.0.2", "row_not_an_address", "192.0.2"),
        ("Hall,192.0.2.3O", "row_not_an_address", "192.0.2.3O"),
        (f"{B}, 192.0.2.300", "row_not_an_address", "192.0.2.300"),
        (f"{B}-1", "row_not_an_address", f"{B}-1"),
        (f"{B}:99999", "row_not_an_address", f"{B}:99999"),
        ("0.0.0.0", "row_not_an_address", "0.0.0.0"),
        ("224.0.0.0/28", "row_not_an_address", "224.0.0.0/28"),
        (f"Hall,{B},{C}", "row_several_hosts", f"{B}, {C}"),
        (f"Hall,{A}", "row_second_name", f"{A}: Lobby, Hall"),
        ("Name,IP\nHall,192000002021", "row_not_an_address", "192000002021"),
        (f"Name,IP\nHall, east,{B}", "row_too_wide", f"Hall,east,{B}"),
        (f"Name,IP\n{'x' * 101},{B}", "row_bad_name", "x" * 40 + "…"),
    ],
)
def test_a_doubtful_row_is_named_with_its_cause(row, error, quoted):
    text = f'"Lobby\n",{A}\n\n{row}'

    with pytest.raises(InvalidInputError) as raised:
        read(text)

    last = str(len(text.splitlines()))
    assert (raised.value.key, raised.value.placeholders) == (
        error,
        {"row": last, "text": quoted},
    )


def test_the_limit_counts_each_address_once():
    assert len(read("10.0.0.0-10.0.3.255\n10.0.0.0/22\n10.0.1.*\n10.0.0.7")) == 1024


def test_padded_addresses_are_decimal_in_the_other_forms_too():
    assert typed.host_and_port("192.000.002.020:1515") == (A, 1515)
    assert typed.device("socket://192.000.002.020:4001") == f"socket://{A}:4001"
    assert str(typed.ipv4("192.000.002.020")) == A
